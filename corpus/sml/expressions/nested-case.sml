fun both (a, b) =
  case a of
    NONE => NONE
  | SOME x => (case b of NONE => NONE | SOME y => SOME (x, y))
