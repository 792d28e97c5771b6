module WordCount exposing (commonest)

import Dict


words =
    String.toLower
        >> String.filter (\c -> Char.isAlphaNum c || c == ' ')
        >> String.words


record word counts =
    Dict.insert word (Dict.get word counts + 1) counts


commonest n text =
    words text
        |> List.foldl record Dict.empty
        |> Dict.toList
        |> List.sortBy (Tuple.second >> negate)
        |> List.take n
