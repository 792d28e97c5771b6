val (q, r) = (17 div 5, 17 mod 5)
val all as first :: _ = ["x", "y"]
val SOME {size = s, tags = [t]} = SOME {size = 1.5, tags = [#"t"]}
