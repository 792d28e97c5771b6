main = case (1, 2) of [ (a, a) -> a ]
