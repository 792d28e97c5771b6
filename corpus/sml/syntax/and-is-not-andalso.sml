fun between (a, b, c) = if a < b and b < c then 1 else 0
