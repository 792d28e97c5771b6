abstype 'a stack = Stack of 'a list
with
  val empty = Stack []
  fun push (x, Stack xs) = Stack (x :: xs)
  fun top (Stack xs) = hd xs
end
val one = top (push (1, empty))
