val r = ref NONE
val alias = r
val () = alias := SOME "a"
val () = alias := SOME true
