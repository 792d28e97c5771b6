module InnerVariableEscapes exposing (..)

outer : a -> a
outer x =
    let
        constant : b -> b
        constant _ = x
    in
    constant x
