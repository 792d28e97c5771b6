fun sameArray (a : real array, b) = a = b
fun sameVector (a, b) = Vector.length a = 0 orelse a = b
