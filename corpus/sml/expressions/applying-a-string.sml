val s = "hello" "world"
