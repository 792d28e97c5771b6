module UnknownConstructor exposing (..)

orZero m =
    case m of
        Some n -> n
        _ -> 0
