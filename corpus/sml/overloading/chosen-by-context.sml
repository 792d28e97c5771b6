fun half x = x * 0.5
fun early s = s < "m"
fun lower c = c >= #"a"
fun low w = w mod 0w8
fun square x : real = x * x
