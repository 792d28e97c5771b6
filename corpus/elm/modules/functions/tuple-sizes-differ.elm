module TupleSizesDiffer exposing (..)

first = Tuple.first ( 1, 2, 3 )
