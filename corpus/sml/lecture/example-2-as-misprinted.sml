(* The result is a pair, not a further function. *)
fun foo w1 nil _ = (w1, nil)
  | foo w2 (v::x) y = (y v; (w2, v :: tl x));
val check : int -> bool list -> (bool -> real) -> int -> bool list = foo;
