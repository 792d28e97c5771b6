fun f x = case x of [] => 0 | SOME _ => 1
