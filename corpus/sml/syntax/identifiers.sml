val x' = 1
val long_name_2'' = x'
val Capital = "not a constructor"
fun %% n = n + 1
val <=> = Int.compare
