fun member x = List.exists (fn y => y = x)
fun assoc (_, []) = NONE
  | assoc (k, (k', v) :: rest) = if k <> k' then assoc (k, rest) else SOME v
