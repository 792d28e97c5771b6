val a = let open Math in sqrt 2.0 end
val b = sqrt 3.0
