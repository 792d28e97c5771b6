fun todo _ = raise Fail "todo"
fun rethrow e = raise e
fun pick b = if b then raise Div else "fine"
