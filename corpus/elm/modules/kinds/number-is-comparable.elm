module NumberIsComparable exposing (..)

positive x = x + x > 0

least : number -> number -> number
least = min

before : List number -> List number -> Bool
before = (<)
