module LetWithoutIn exposing (..)

area r =
    let
        squared = r * r

other = 1
