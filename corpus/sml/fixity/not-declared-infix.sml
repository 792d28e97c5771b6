fun plus (a, b) = a ^ b
val s = "a" plus "b"
