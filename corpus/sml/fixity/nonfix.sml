nonfix +
val three = + (1, 2)
infix 6 +
val four = three + 1
