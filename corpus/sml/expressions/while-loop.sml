fun sumTo n =
  let val i = ref 0 and total = ref 0
  in while !i < n do (i := !i + 1; total := !total + !i); !total end
fun spin test = while test () do 0
