main = \x -> \x -> x
