abstype id = Id of int with val first = Id 0 end
val same = first = first
