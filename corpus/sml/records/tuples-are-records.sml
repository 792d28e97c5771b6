val pair = {2 = "b", 1 = 1}
val one = {1 = true}
val gap = {1 = 1, 3 = 3}
fun firstOf {1 = a, 2 = _} = a
val n = firstOf (5, ())
