module AnnotatedValueUsesItself exposing (..)

zeros : List Int
zeros = 0 :: zeros
