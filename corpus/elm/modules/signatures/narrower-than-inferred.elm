module NarrowerThanInferred exposing (..)

swap : ( Int, a ) -> ( a, Int )
swap ( a, b ) = ( b, a )

used = swap ( 1, "x" )
