fun swap (x : 'second, y : 'first) : 'first * 'second = (y, x)
fun choose (a : 'z) (b : 'z) = a
