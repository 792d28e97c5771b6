module VariableTwice exposing (..)

same ( x, x ) = True
