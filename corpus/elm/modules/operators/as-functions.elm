module AsFunctions exposing (..)

total = List.foldl (+) 0
minus = (-) 1
applyAll x = List.map ((|>) x)
prepend = (::)
compose = (<<)
