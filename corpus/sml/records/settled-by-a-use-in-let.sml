val age = let fun get r = #age r in get {age = 30, name = "Bo"} end
