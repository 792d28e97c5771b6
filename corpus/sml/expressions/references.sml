fun swap (a, b) = let val t = !a in a := !b; b := t end
fun contents (ref x) = x
val nested = ref (ref "deep")
val inner = ! (!nested)
