module NestedCases exposing (..)

both a b =
    case a of
        Just x ->
            case b of
                Ok y ->
                    x + y

                Err _ ->
                    x

        Nothing ->
            0
