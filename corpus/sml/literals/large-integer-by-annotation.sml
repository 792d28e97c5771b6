val big : IntInf.int = 123456789012345678901234567890
fun factorial (0 : IntInf.int) = 1 : IntInf.int
  | factorial n = n * factorial (n - 1)
val power = IntInf.pow (2, 100) + 1
