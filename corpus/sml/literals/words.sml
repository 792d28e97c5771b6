val decimal = 0w12
val hex = 0wx1F
fun next w = w + 0w1
fun isZero 0w0 = true | isZero _ = false
