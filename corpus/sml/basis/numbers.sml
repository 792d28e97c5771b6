fun hypot (a, b) = Math.sqrt (a * a + b * b)
val rounded = round (hypot (real 3, Real.fromInt 4))
val close = Real.== (Math.pi, 3.0)
val limit = Int.maxInt
val less = Int.< (1, 2)
