(* Poly/ML reads subtraction, applied to something that is not a pair. *)
val below = -3
