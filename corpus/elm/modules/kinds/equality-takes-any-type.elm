module EqualityTakesAnyType exposing (..)

same a b = a == b
functions = not /= identity
records = { a = 1 } == { a = 2 }
