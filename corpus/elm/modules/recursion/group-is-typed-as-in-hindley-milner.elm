module Sound exposing (..)

-- Elm 0.19.1 gives `i` the unsound type `number -> a`.
i x = always x (g 1)
g y = always y (i y)
