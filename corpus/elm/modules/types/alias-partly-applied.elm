module AliasPartlyApplied exposing (..)

type alias Pair a b = ( a, b )

origin : Pair Int
origin = ( 0, 0 )
