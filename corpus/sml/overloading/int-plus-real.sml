fun mean xs = foldl op + 0.0 xs / length xs
