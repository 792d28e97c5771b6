main = case [1] of [ (a, b) -> a ]
