fun get (Some x) = x
