val a = 1 + 2 * 3 :: [4] @ [5]
val b = 1 + 1 = 2
val c = "a" ^ "b" < "c"
val d = (size o Int.toString) 100 before print ""
val e = 1 < 2 = true
