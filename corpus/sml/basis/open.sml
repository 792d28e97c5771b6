open List Math
fun roots xs = map sqrt (filter (fn x => x > 0.0) xs)
val flat = concat [[pi], [e]]
