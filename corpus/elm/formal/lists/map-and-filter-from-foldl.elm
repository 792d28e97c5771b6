reverse =
    foldl (::) []


map f =
    foldl (\x acc -> f x :: acc) [] >> reverse


filter keep xs =
    xs
        |> foldl
            (\x acc ->
                if keep x then
                    x :: acc

                else
                    acc
            )
            []
        |> reverse


main =
    [ 1, 2, 3 ] |> filter ((<) 1) |> map (\n -> ( n, n == 2 ))
