main = let a : Int; b = 1 in b
