val z = #z {x = 1, y = 2}
