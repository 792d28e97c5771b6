datatype colour = Black | White
datatype shade = datatype colour
fun isDark (c : colour) = case c : shade of Black => true | White => false
val ok = let datatype maybe = datatype option in isSome (SOME 1 : int maybe) end
