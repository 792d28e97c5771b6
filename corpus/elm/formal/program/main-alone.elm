main = {}
