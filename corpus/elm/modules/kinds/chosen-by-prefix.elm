module ChosenByPrefix exposing (..)

scale : numberish -> numberish
scale x = x * 2

sortKeys : List ( comparableA, comparableB ) -> List ( comparableA, comparableB )
sortKeys = List.sort

glue : compappend1 -> compappend1 -> compappend1
glue a b = max a b ++ a

twice : appendableText -> appendableText
twice a = a ++ a
