fun both f = let val g = f in (g "a", g ()) end
