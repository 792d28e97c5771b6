main = fold1 (::) []
