datatype 'a knot = Knot of 'a knot -> 'a
fun fix f = (fn k as Knot g => g k) (Knot (fn k as Knot g => f (fn x => g k x)))
