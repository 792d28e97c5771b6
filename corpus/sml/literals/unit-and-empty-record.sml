val a = ()
val b = {}
val same = a = b
