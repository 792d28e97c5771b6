module ConstructorHasASpareArgument exposing (..)

orZero m =
    case m of
        Just n -> n
        Nothing _ -> 0
