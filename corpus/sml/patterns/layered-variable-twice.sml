fun f (xs as _ :: xs) = 0
