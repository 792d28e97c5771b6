val succ = fn n -> n + 1
