module TupleOfFour exposing (..)

corners = ( 1, 2, 3, 4 )
