module GroupIsMonomorphicInside exposing (..)

size xs = if List.isEmpty xs then 0 else probe 1

probe n = n + size [ 'c' ] + size [ "s" ]
