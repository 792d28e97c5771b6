val first = List.nth [1, 2, 3] 0
