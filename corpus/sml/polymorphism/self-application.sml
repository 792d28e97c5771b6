fun omega x = x x
