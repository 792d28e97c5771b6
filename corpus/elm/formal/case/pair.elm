main = \p -> case p of [ (a, b) -> (b, a) ]
