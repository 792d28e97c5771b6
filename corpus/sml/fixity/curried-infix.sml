infix 1 >> |>
fun (f >> g) x = g (f x)
fun op |> (x, f) = f x
val n = "abc" |> (explode >> length)
