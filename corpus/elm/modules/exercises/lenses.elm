module Lenses exposing (..)


compose outer inner =
    { get = outer.get >> inner.get
    , set = \part whole -> outer.set (inner.set part (outer.get whole)) whole
    }


modify { get, set } change whole =
    set (change (get whole)) whole


position =
    { get = .position, set = \p r -> { r | position = p } }


x =
    { get = .x, set = \v r -> { r | x = v } }


stepRight =
    modify (compose position x) ((+) 1)


hero =
    stepRight { name = "Hero", position = { x = 0, y = 0.5 } }
