main = case (\x -> x) of [ f -> (f 1, f True) ]
