module LetValueUsesItself exposing (..)

total n =
    let
        sum = sum + n
    in
    sum
