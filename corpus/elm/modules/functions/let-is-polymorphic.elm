module LetIsPolymorphic exposing (..)

tagged x =
    let
        tag y = ( x, y )
        zero = 0
    in
    ( tag (zero // 1), tag (zero / 1) )
