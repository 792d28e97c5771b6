val points = [{x = 1, y = 2.0}, {y = 3.0, x = 4}]
