module LetShadowsAParameter exposing (..)

clean text =
    let
        text = "fixed"
    in
    text
