val empty = rev []
val cell = ref NONE
val mapId = map (fn x => x)
