module NoValueRestriction exposing (..)

reversed = List.foldl (::) []
both = ( reversed [ 1.5 ], reversed [ "a" ] )
