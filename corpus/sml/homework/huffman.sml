datatype 'a code = Leaf of int * 'a | Fork of int * 'a code * 'a code

fun weight (Leaf (w, _)) = w
  | weight (Fork (w, _, _)) = w

fun tally (x, []) = [(x, 1)]
  | tally (x, (y, n) :: rest) = if x = y then (y, n + 1) :: rest else (y, n) :: tally (x, rest)

fun place (t, []) = [t]
  | place (t, u :: us) = if weight t <= weight u then t :: u :: us else u :: place (t, us)

fun combine [t] = t
  | combine (a :: b :: rest) = combine (place (Fork (weight a + weight b, a, b), rest))
  | combine [] = raise Empty

fun build xs = combine (foldl place [] (map (fn (x, n) => Leaf (n, x)) (foldl tally [] xs)))

fun table (Leaf (_, x)) = [(x, "")]
  | table (Fork (_, l, r)) =
      let fun prefix bit (x, bits) = (x, bit ^ bits)
      in map (prefix "0") (table l) @ map (prefix "1") (table r) end

val codes = (table o build o explode) "mississippi"
