main = identity 1
