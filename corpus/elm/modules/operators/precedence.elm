module Precedence exposing (..)

check n xs = n + 1 :: xs ++ [ 2 * n ^ 2 ] == xs || n <= 0 && n >= -5
digits = String.length << String.fromInt << abs
piped = "a b" |> String.words >> List.length |> toFloat
applied = Just <| negate <| 1 + 2
