main =
    2 > 1
