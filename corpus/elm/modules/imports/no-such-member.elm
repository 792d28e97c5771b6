module NoSuchMember exposing (..)

pairs = List.zip [ 1 ] [ 2 ]
