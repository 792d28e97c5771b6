module OverSeveralLines exposing (..)

fold2 :
    (a -> b -> acc -> acc)
    -> acc
    -- the two lists
    -> List a
    -> List b
    -> acc
fold2 step start xs ys =
    List.map2 Tuple.pair xs ys |> List.foldl (\( x, y ) -> step x y) start
