val f : 'a -> 'a = fn s => s ^ "!"
