module CompositionBackwards exposing (..)

digits = String.length >> String.toUpper
