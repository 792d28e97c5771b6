fun max (a, b) = if a > b then a else b : int
val inside = let infix max in 1 max 2 end
local infix max in val alsoInside = 3 max 4 end
val outside = max (5, 6)
