fun f (x : 'a) = x
fun g (y : 'a) = (f 1, f y)
