module OwnMaybeIsAnotherType exposing (..)

type Maybe a = Just a | Nothing

first : List a -> Maybe a
first = List.head
