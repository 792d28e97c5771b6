module AnnotatedIsMonomorphicForItself exposing (..)

type Nested a = Flat a | Deeper (Nested (List a))

depth : Nested a -> Int
depth nested =
    case nested of
        Flat _ -> 0
        Deeper inner -> 1 + depth inner
