val product = foldl (op * ) 1
val joined = foldr op ^ "" ["a", "b"]
fun copy xs = foldr op :: [] xs
val equal = op =
