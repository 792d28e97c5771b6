infix 4 elem
fun x elem [] = false
  | x elem (y :: ys) = x = y orelse x elem ys

fun add (x, s) = if x elem s then s else x :: s
fun fromList xs = foldr add [] xs
fun union (a, b) = foldr add b a
fun intersect (a, b) = List.filter (fn x => x elem b) a
fun subset (a, b) = List.all (fn x => x elem b) a

fun powerset [] = [[]]
  | powerset (x :: xs) = let val rest = powerset xs in rest @ map (fn s => x :: s) rest end

fun product (a, b) = List.concat (map (fn x => map (fn y => (x, y)) b) a)
fun image f s = fromList (map f s)
