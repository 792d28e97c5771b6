module BoolIsNotComparable exposing (..)

sorted = List.sort [ True, False ]
