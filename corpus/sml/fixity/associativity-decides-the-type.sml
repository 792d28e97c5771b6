fun l (a, b) = (a, b)
val r = l
infix l
infixr r
val left = 1 l "b" l 3.0
val right = 1 r "b" r 3.0
