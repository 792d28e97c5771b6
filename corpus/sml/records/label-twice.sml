val r = {id = 1, id = 2}
