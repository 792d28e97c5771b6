same = \x -> \y -> (==) x y;
main = \x -> \y -> if (<) x y then x else y
