type point = real * real
type 'a pair = 'a * 'a and ('k, 'v) table = ('v * 'k) list
type segment = point pair
val unitLine : segment = ((0.0, 0.0), (1.0, 0.0))
val ages : (string, int) table = []
