module ElseIf exposing (..)

sign n =
    if n < 0 then LT
    else if n == 0 then EQ
    else GT
