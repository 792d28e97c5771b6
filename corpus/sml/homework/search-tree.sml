datatype ('k, 'v) tree = Tip | Bin of ('k, 'v) tree * 'k * 'v * ('k, 'v) tree

fun lookup _ (_, Tip) = NONE
  | lookup cmp (key, Bin (l, k, v, r)) =
      case cmp (key, k) of
        LESS => lookup cmp (key, l)
      | EQUAL => SOME v
      | GREATER => lookup cmp (key, r)

fun insert _ ((key, value), Tip) = Bin (Tip, key, value, Tip)
  | insert cmp (entry as (key, value), Bin (l, k, v, r)) =
      case cmp (key, k) of
        LESS => Bin (insert cmp (entry, l), k, v, r)
      | EQUAL => Bin (l, key, value, r)
      | GREATER => Bin (l, k, v, insert cmp (entry, r))

fun fold _ acc Tip = acc
  | fold f acc (Bin (l, k, v, r)) = fold f (f (k, v, fold f acc r)) l

fun keys t = fold (fn (k, _, ks) => k :: ks) [] t

val stock = foldl (insert String.compare) Tip [("nut", 40), ("bolt", 12)]
