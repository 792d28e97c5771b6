module PatternShadowsAParameter exposing (..)

orZero value =
    case value of
        Just value -> value
        Nothing -> 0
