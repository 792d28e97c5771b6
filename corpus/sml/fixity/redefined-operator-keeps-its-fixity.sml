fun a + b = a ^ b
val s = "x" + "y" + "z"
