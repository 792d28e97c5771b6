module AliasWithASpareParameter exposing (..)

type alias Score player = Int
