module RowsMerge exposing (..)

either flag a b = if flag && a.left && b.right then a else b
