val plain = 3.25
val negative = ~0.5
val exponent = 1e10
val both = 6.02E23
val tiny = ~1.5e~7
