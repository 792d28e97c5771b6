fun odd x = (x / x, x mod x)
