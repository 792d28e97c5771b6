type ('k, 'v) table = ('k * 'v) list
val t : (string * int) table = []
