main = [1, 2] |> foldl (+) 0 |> (<) 2 |> not
