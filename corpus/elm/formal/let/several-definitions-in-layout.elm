main =
    let
        square : Int -> Int
        square n =
            n * n

        total =
            square 3 + square 4
    in
    total == square 5
