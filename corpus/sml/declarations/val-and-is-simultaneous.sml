val a = 1 and b = "two"
val a = b and b = a
