module FieldTwiceInAType exposing (..)

type alias Size = { width : Int, width : Float }
