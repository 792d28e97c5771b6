fun f (xs, o') =
  case xs of
    [] => case o' of NONE => 0 | SOME _ => 1
  | _ :: _ => 2
