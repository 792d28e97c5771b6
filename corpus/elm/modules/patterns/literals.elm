module Literals exposing (..)

number n =
    case n of
        0 -> "zero"
        0xFF -> "full"
        _ -> "other"

pair c s =
    case ( c, s, () ) of
        ( 'y', "yes", () ) -> True
        _ -> False
