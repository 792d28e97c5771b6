val positive = filter (fn n => n > 0) [1, ~1]
