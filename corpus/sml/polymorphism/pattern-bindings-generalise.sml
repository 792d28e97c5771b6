val (id, none) = (fn x => x, NONE)
val uses = (id 1, id "a", getOpt (none, 1), getOpt (none, "a"))
