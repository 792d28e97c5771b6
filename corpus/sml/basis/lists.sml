val evens = List.filter (fn n => n mod 2 = 0) (List.tabulate (10, fn i => i))
val (small, large) = List.partition (fn n => n < 4) evens
val parsed = List.mapPartial Int.fromString ["1", "x"]
val zipped = ListPair.zip (small, ["a", "b"])
fun dot (xs, ys) = ListPair.foldl (fn (x, y, s) => x * y + s) 0.0 (xs, ys)
