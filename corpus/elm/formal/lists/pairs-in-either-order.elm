main = [(1, True), (True, 1)]
