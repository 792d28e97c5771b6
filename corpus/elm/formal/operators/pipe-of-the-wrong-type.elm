main = True |> (+) 1
