main = case 1 of [ 0 -> True; _ -> 1 ]
