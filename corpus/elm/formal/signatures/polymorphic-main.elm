main : a -> b -> a;
main = \x -> \y -> x
