module LocalNameUsedOutside exposing (..)

area r =
    let
        squared = r * r
    in
    pi * squared

leak = squared
