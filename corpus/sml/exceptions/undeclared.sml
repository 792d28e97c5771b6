fun pop [] = raise EmptyStack | pop (_ :: xs) = xs
