main =
    let
        first =
            second + 1

        second =
            2
    in
    first
