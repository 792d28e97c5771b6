datatype a = Stop | A of b and b = B of a * real
val same = Stop = Stop
