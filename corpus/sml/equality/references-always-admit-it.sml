fun sameCell (a, b) = (!a; a = b)
val reals = ref 1.0 = ref 1.0
fun sameFunctionCell (r : (int -> int) ref) = r = r
