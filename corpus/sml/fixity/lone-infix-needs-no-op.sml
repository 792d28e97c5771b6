(* The Definition wants `op` here; Poly/ML only warns. *)
val sum = foldl (+) 0 [1, 2]
fun third (m, n, o) = m + n
