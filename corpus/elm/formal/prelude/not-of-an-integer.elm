main = not 0
