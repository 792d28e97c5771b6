module NumberIsNotAppendable exposing (..)

odd x = (x + 1) ++ x
