main = \f -> let g = f in (g 1, g True)
