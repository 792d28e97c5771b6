val sizes = let val count = foldl (fn (_, n) => n + 1) 0 in (count ["a"], count [true]) end
