fun same (a, b, c) = (a, [SOME b], {c = c}) = (a, [], {c = c})
fun isEmpty xs = xs = []
