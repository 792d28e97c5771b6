main = [1, 2, True]
