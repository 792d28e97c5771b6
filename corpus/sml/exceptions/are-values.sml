exception Code of int
val make = Code
val problems = [Code 1, Overflow, Fail "x"]
val names = map exnName problems
fun isCode (Code _) = true | isCode _ = false
