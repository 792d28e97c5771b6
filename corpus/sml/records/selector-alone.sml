fun first p = #1 p
