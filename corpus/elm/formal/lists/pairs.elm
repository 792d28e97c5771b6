pair = \a -> \b -> (a, b);
main = pair (1, True) [(False, 0)]
