fun first xs = case xs [] => 0 | x :: _ => x
