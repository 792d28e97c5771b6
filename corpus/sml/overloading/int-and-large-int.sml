val n = IntInf.fromInt 1 + length []
