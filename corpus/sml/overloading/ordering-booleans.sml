val b = false < true
