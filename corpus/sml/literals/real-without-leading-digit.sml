val half = .5
