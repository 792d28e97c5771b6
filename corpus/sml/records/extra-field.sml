fun norm {x, y} = x * x + y * y
val n = norm {x = 1, y = 2, z = 3}
