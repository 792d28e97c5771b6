fun both f = (f "a", f true)
