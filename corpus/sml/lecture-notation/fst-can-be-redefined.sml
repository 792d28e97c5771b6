fun fst (a, _, _) = a;
fst ("one", 2, 3.0)
