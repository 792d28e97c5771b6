infix 3 loose
infix 8 tight
fun a loose b = (a, b)
fun a tight b = [a, b]
val v = 1 + 2 loose "x" tight "y"
