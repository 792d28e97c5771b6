val zero = 0
val negative = ~17
val padded = 007
val hex = 0xFF
val negativeHex = ~0x1a
