module MissingParameter exposing (..)

type Tree = Leaf | Branch Tree a Tree
