fun even n = n = 0 orelse odd (n - 1)
fun odd n = n = 1
