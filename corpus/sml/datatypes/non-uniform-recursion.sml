datatype 'a nest = Flat of 'a | Deeper of ('a * 'a) nest
val four = Deeper (Deeper (Flat ((1, 2), (3, 4))))
