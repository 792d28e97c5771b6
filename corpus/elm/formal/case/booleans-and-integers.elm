toInt = \b -> case b of [ True -> 1; False -> 0 ];
main = \n -> case n of [ 0 -> True; _ -> False ]
