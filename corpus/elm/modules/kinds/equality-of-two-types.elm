module EqualityOfTwoTypes exposing (..)

same = 'a' == "a"
