module Shapes exposing (Shape(..), largest)


type Shape
    = Circle Float
    | Rectangle Float Float
    | Triangle Float Float Float


area shape =
    case shape of
        Circle r ->
            pi * r ^ 2

        Rectangle side ->
            side * side

        Triangle a b c ->
            let
                s =
                    (a + b + c) / 2
            in
            sqrt (s * (s - a) * (s - b) * (s - c))


largest =
    List.sortBy area >> List.reverse >> List.head
