val log = ref []
fun note s = log := s :: !log
val () = note "started";
