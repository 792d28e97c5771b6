main = \test -> \x -> \y -> if test x then x else y
