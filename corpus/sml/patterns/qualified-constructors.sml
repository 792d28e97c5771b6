fun orZero (Option.SOME n) = n | orZero Option.NONE = 0
fun safeHead xs = SOME (hd xs) handle List.Empty => NONE
