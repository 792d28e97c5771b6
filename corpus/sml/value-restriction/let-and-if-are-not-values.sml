val a = let in [] end
val b = if true then NONE else NONE
val c = (rev [], fn x => x)
