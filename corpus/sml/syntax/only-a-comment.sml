(* Nothing is declared yet. *)
