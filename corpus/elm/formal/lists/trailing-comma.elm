main = [True, False,]
