main = \xs -> case xs of [ [x] -> x; _ -> xs ]
