module IntegerIsNoFloat exposing (..)

isZero : Float -> Bool
isZero x =
    case x of
        0 -> True
        _ -> False
