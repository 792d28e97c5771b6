val sorted = List.sort [3, 1, 2]
