val both = let fun get r = #a r in (get {a = 1, b = 2}, get {a = 1, c = 3}) end
