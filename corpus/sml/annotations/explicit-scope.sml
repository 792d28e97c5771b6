val 'a single = fn (x : 'a) => [x]
fun ('a, 'b) apply (f : 'a -> 'b) x = let val y : 'b = f x in y end
