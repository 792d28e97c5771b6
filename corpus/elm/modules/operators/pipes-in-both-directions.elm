module PipesInBothDirections exposing (..)

confused = negate <| 1 |> abs
