module ConsOperandsSwapped exposing (..)

rotate list =
    case list of
        [] -> []
        x :: rest -> rest :: x
