val count = size "abc"
val () = count := 4
