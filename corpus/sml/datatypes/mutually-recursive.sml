datatype 'a tree = Node of 'a * 'a forest
and 'a forest = Nil | Cons of 'a tree * 'a forest
fun treeSize (Node (_, f)) = 1 + forestSize f
and forestSize Nil = 0
  | forestSize (Cons (t, f)) = treeSize t + forestSize f
