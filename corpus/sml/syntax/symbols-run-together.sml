(* `+~` is one identifier. *)
val difference = 5 +~ 3
