module ComparableReachesInside exposing (..)

larger a b = if a > b then a else b
byPair a b = ( a, b ) < ( b, a )
byTriple a b c = compare ( a, [ b ], c ) ( a, [], c )
nested = List.sort [ [ ( 1, "a" ) ], [] ]
