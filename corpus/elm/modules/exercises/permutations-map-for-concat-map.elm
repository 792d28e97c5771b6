module Permutations exposing (permutations)


insertions x list =
    case list of
        [] ->
            [ [ x ] ]

        y :: rest ->
            (x :: list) :: List.map ((::) y) (insertions x rest)


permutations items =
    case items of
        [] ->
            [ [] ]

        first :: others ->
            List.map (insertions first) (permutations others)
