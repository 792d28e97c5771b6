module MissingParentheses exposing (..)

label n = Just String.fromInt n
