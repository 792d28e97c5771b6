module ComparableIsNoNumber exposing (..)

next : comparable -> comparable
next x = x + 1
