fun f (x : (int, bool) option) = x
