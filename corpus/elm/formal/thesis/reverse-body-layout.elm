main =
    foldl (::) []
