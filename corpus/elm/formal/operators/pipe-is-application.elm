main = \x -> \f -> x |> f
