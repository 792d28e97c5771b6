module FieldTwice exposing (..)

point = { x = 1, y = 2, x = 3 }
