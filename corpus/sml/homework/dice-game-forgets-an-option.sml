datatype roll = Single of int | Double of int * int

fun score (Single n) = n
  | score (Double (a, b)) = if a = b then 4 * a else a + b

fun best [] = NONE
  | best (r :: rs) =
      case best rs of
        NONE => SOME r
      | SOME other => SOME (if score r >= score other then r else other)

fun announce rolls = "best: " ^ Int.toString (score (best rolls))
