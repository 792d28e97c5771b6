module SiblingsReuseAName exposing (..)

first x = x
second x = ( \y -> y, \y -> [ y, x ] )
field = { first = 1, second = 2 }
