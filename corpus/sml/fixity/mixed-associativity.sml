infix 5 ++
fun a ++ b = a + b
val xs = 1 ++ 2 :: []
