datatype ('a, 'b) either = Left of 'a | Right of 'b
fun either (f, _) (Left a) = f a
  | either (_, g) (Right b) = g b
val l = Left 1
val tagged = map Right ["x"] : (unit, string) either list
