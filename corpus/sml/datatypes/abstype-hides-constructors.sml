abstype counter = Count of int with val zero = Count 0 end
val cheat = Count 99
