module ModuleNotImported exposing (..)

empty = Dict.empty
