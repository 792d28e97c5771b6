module PolymorphicInLet exposing (..)

both =
    let
        wrap : a -> List a
        wrap x = [ x ]
    in
    ( wrap 'c', wrap "s" )
