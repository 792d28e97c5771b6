val same = [("a", SOME 1.0)] <> []
