fun same (a : 'a, b : 'a) = a = b
