module TypesOfTheDefaultImports exposing (..)

absurd : Never -> Order
absurd = never

idle : Result String (Maybe Char) -> ( Cmd msg, Sub msg, () )
idle _ = ( Cmd.none, Sub.none, () )
