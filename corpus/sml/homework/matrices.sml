fun transpose [] = []
  | transpose ([] :: _) = []
  | transpose rows = map hd rows :: transpose (map tl rows)

fun dot (u, v) = foldl op + 0 (ListPair.mapEq op * (u, v))

fun multiply (a, b) =
  let val columns = transpose b
  in map (fn row => map (fn column => dot (row, column)) columns) a end

fun identity n = List.tabulate (n, fn i => List.tabulate (n, fn j => if i = j then 1 else 0))

fun power (m, 0) = identity (length m)
  | power (m, n) = multiply (m, power (m, n - 1))

fun isSymmetric m = m = transpose m

val [[_, fib10], _] = power ([[1, 1], [1, 0]], 10)
