(* The uses settle which labels there are, but not the types of the other fields. *)
fun key r = #key r + 0
val a = key {key = 1, rest = 2}
val b = key {key = 1, rest = "two"};
