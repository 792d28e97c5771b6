main = case [1] of [ x :: _ -> x; _ -> x ]
