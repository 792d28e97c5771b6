val x = 1
val x = x > 0
fun x y = y;
val x = x "s"
