module ImportedNamesMayBeShadowed exposing (..)

max = "top"
radius pi e = pi ++ e
original = Basics.max 1 2
upper = String.toUpper max
