module InnerVariableIsTheOuterOne exposing (..)

outer : a -> ( a, Char )
outer x =
    let
        same : a -> a
        same y = y
    in
    ( same x, same 'c' )
