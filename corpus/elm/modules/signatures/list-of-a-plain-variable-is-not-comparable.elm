module ListOfAPlainVariableIsNotComparable exposing (..)

before : List a -> List a -> Bool
before xs ys = xs < ys
