module DeclaredInAnyOrder exposing (..)

leaf label = Node { label = label, children = [] }
children (Node info) = info.children

type alias Info a = { label : a, children : Forest a }
type alias Forest a = List (Rose a)
type Rose a = Node (Info a)
