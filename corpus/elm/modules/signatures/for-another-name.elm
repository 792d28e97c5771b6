module ForAnotherName exposing (..)

lenght : List a -> Int
length = List.length
