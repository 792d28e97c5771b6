datatype tree = Leaf | Node of tree * tree
val t = Leaf 3
