val r = {a = 1, ...}
