fun f x = x + 1
and f y = y + 2
