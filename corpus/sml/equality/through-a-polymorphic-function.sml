fun member (x, xs) = List.exists (fn y => x = y) xs
val found = member (Math.pi, [])
