module ClosedSignatureRefusesMore exposing (..)

norm : { x : Float } -> Float
norm p = abs p.x

size = norm { x = 1, y = 2 }
