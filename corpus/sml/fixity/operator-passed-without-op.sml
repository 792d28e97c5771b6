(* This adds `foldl` to the rest. *)
fun sum xs = foldl + hd xs
