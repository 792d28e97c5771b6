main = \x -> let tag = \y -> (x, y) in (tag 1, tag True)
