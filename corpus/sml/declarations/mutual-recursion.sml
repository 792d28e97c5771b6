fun evens [] = [] | evens (x :: xs) = x :: odds xs
and odds [] = [] | odds (_ :: xs) = evens xs
