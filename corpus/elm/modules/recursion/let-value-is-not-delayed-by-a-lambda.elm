module LetValueIsNotDelayedByALambda exposing (..)

countdown =
    let
        go = \n -> if n == 0 then 0 else go (n - 1)
    in
    go 3
