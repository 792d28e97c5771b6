module CharIsNotAppendable exposing (..)

initials = 'A' ++ 'B'
