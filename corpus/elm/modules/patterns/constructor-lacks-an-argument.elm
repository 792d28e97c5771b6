module ConstructorLacksAnArgument exposing (..)

isJust m =
    case m of
        Just -> True
        Nothing -> False
