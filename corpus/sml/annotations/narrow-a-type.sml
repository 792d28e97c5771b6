fun id (x : int) = x
fun len xs : int = length (xs : string list)
val none = NONE : (int -> int) option
val f : int * int -> int list -> bool = fn _ => null
