module UnknownType exposing (..)

count : Integer
count = 0
