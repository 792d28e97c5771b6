fun negate (x : 'a) = not x
