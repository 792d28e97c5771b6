exception EmptyQueue

abstype 'a queue = Q of 'a list * 'a list
with
  local
    fun settle ([], back) = Q (rev back, [])
      | settle lists = Q lists
  in
    val empty = Q ([], [])
    fun isEmpty (Q (front, _)) = null front
    fun enqueue (x, Q (front, back)) = settle (front, x :: back)
    fun dequeue (Q ([], _)) = raise EmptyQueue
      | dequeue (Q (x :: front, back)) = (x, settle (front, back))
  end
end

fun drain q = if isEmpty q then [] else let val (x, rest) = dequeue q in x :: drain rest end

val served = drain (foldl enqueue empty ["ann", "raj"])
