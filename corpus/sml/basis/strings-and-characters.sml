val words = String.tokens Char.isSpace
val shout = String.map Char.toUpper
fun initials s = implode (map (fn w => String.sub (w, 0)) (words s))
val csv = String.concatWith "," o map Bool.toString
val order = String.compare ("a", "b")
