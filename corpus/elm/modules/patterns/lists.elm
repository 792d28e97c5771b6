module Lists exposing (..)

describe list =
    case list of
        [] -> Nothing
        [ x ] -> Just ( x, x )
        [ x, y ] -> Just ( x, y )
        x :: _ :: z :: _ -> Just ( x, z )
