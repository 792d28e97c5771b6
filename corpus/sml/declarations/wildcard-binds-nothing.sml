val _ = 1 + 1
val () = ignore "x"
val true = 1 < 2
