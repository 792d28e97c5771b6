val left = ((1, "a"), 2.0)
val right = (1, ("a", 2.0))
val flat = (1, "a", 2.0)
val single = (((1)))
