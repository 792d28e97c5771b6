module NumberIsNotFloat exposing (..)

half : number -> number
half x = x / 2
