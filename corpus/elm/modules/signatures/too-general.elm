module TooGeneral exposing (..)

first : ( a, b ) -> b
first ( x, _ ) = x
