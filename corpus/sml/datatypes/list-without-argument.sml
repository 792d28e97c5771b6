fun total (xs : list) = 0
