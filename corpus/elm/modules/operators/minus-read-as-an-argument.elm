module MinusReadAsAnArgument exposing (..)

previous : Int -> Int
previous n = n -1
