module TypeHasASpareArgument exposing (..)

found : Maybe Int String
found = Nothing
