abstype id = Id of int
with
  val first = Id 0
  fun same (a : id, b) = a = b
end
