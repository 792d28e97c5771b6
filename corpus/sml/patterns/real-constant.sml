fun isZero 0.0 = true | isZero _ = false
