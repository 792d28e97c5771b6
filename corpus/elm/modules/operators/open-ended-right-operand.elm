module OpenEndedRightOperand exposing (..)

bonus ok = 1 + if ok then 2 else 3
mapper = List.map <| \x -> x + 1
local = "a" ++ let b = "b" in b
chosen m =
    Just <|
        case m of
            Just c -> c
            Nothing -> ' '
