datatype 'a box = Box of 'a
val nested = [[]]
val record = {f = fn x => x, n = NONE}
val boxed = Box (SOME [])
val consed = [] :: nil
val alias = List.map
