val radius : real = 2
