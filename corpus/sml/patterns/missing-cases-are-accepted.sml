fun only [x] = x
fun get (SOME v) = v
