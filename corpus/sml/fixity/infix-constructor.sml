infixr 5 :::
datatype 'a seq = End | op ::: of 'a * 'a seq
fun toList End = [] | toList (x ::: xs) = x :: toList xs
val s = 1 ::: 2 ::: End
