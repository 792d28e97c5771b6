fun copy [] = [] | copy (x :: xs) = x @ (x :: xs)
