module IntPlusFloat exposing (..)

average xs = List.sum xs / List.length xs
