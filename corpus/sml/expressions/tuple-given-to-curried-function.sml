fun join a b = a ^ b
val word = join ("in", "fer")
