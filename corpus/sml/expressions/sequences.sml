fun report n = (print "n = "; n; Int.toString n)
val last = let val a = 1 in a; a + 1; a > 1 end
