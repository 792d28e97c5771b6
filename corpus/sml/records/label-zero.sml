val z = #0 (1, 2)
