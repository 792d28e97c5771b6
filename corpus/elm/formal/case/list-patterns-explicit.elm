main = \xs -> case xs of [ [] -> []; [x] -> [x]; _ :: y :: rest -> (::) y rest ]
