fun implies (p, q) = not p orelse q
fun inside (lo, x, hi) = lo <= x andalso x <= hi orelse x = 0
fun guarded b = b andalso if b then false else raise Domain
