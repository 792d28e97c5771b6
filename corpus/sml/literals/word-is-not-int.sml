val mask = [0w1, 0w2, Int.abs 4]
