val xs = (1 ::)
