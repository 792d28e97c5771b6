fun swap (a, i, j) =
  let val t = Array.sub (a, i)
  in Array.update (a, i, Array.sub (a, j)); Array.update (a, j, t) end

fun bubbleSort greater a =
  let val changed = ref true
      fun step (i, _) =
        if i > 0 andalso greater (Array.sub (a, i - 1), Array.sub (a, i))
        then (swap (a, i - 1, i); changed := true)
        else ()
  in while !changed do (changed := false; Array.appi step a) end

fun sieve n =
  let
    val prime = Array.tabulate (n + 1, fn i => i >= 2)
    fun strike (k, step) =
      if k > n then () else (Array.update (prime, k, false); strike (k + step, step))
  in
    Array.appi (fn (i, true) => strike (i * i, i) | _ => ()) prime;
    Array.foldri (fn (i, p, ps) => if p then i :: ps else ps) [] prime
  end
