val n = 1 and n = 2
