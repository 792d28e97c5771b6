val grid = Array.tabulate (3, fn _ => Array.array (3, #"."))
fun mark (r, c) = Array.update (Array.sub (grid, r), c, #"x")
val squares = Vector.mapi (fn (i, x) => i * x) (vector [0, 1, 2])
fun toList (v : 'a Vector.vector) = Vector.foldr op :: [] v
