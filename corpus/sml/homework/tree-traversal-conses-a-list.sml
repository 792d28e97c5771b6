datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

fun height Leaf = 0
  | height (Node (l, _, r)) = 1 + Int.max (height l, height r)

fun mirror Leaf = Leaf
  | mirror (Node (l, x, r)) = Node (mirror r, x, mirror l)

fun preorder Leaf = []
  | preorder (Node (l, x, r)) = x :: preorder l @ preorder r

fun inorder Leaf = []
  | inorder (Node (l, x, r)) = inorder l :: x :: inorder r
