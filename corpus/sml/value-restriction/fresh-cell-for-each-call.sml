fun cell () = ref []
val ints = cell () : int list ref
val texts : string list ref = cell ()
