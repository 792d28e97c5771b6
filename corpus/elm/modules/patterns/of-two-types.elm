module OfTwoTypes exposing (..)

value m =
    case m of
        Just x -> x
        Err _ -> 0
