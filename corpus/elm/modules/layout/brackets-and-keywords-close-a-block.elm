module BracketsAndKeywordsCloseABlock exposing (..)

sizes m =
    [ case m of
        Just n -> n
        Nothing -> 0
    , (case m of
        _ -> 1) + 1
    , if case m of
            Just _ -> True
            Nothing -> False
      then 1 else let k = 2 in k
    ]
