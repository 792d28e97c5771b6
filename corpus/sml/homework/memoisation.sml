fun memoise step =
  let
    val table = ref []
    fun call x =
      case List.find (fn (k, _) => k = x) (!table) of
        SOME (_, v) => v
      | NONE => let val v = step call x in table := (x, v) :: !table; v end
  in call end

val fib = memoise (fn self => fn n => if n < 2 then IntInf.fromInt n else self (n - 1) + self (n - 2))

datatype 'a state = Waiting of unit -> 'a | Ready of 'a

fun delay f = ref (Waiting f)

fun force (ref (Ready v)) = v
  | force (cell as ref (Waiting f)) = let val v = f () in v before cell := Ready v end

val big = delay (fn () => IntInf.toString (fib 90))
