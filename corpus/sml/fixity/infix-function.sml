infix 6 +++
fun (a, b) +++ (c, d) = (a + c, b ^ d)
val v = (1, "a") +++ (2, "b") +++ (3, "c")
