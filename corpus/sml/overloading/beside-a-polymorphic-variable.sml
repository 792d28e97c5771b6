fun best (a as (k1, _), b as (k2, _)) = if k1 > k2 then a else b
val x = best ((1, "a"), (2, "b"))
val y = best ((1, true), (2, false))
