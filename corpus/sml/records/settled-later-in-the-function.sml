fun turn p = (#2 p, let val (a, _) = p in a end)
