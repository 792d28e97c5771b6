fun add n n = n + 1
