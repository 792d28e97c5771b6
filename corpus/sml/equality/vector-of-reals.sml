fun same (v : real vector) = v = v
