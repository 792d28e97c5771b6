val y = (let val x = 1 in x end) + x
