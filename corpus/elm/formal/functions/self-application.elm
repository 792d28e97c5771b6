main = \x -> x x
