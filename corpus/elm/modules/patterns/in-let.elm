module InLet exposing (..)

type Wrapper a = Wrapper a

open input =
    let
        ( left, { size } ) = inner
        (Wrapper inner) = input
        _ = Debug.log "size" size
    in
    ( size, left )
