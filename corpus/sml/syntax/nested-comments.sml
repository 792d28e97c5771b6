(* outer (* inner (* innermost *) *) "a quote means nothing here *)
val (* between *) x (**) = 1 (***)
