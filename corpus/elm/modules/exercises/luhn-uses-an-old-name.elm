module Luhn exposing (valid)


digits : String -> List Int
digits =
    String.split "" >> List.filterMap String.toInt


weigh : Int -> Int -> Int
weigh index digit =
    if modBy 2 index == 0 then
        digit

    else
        digit * 2 - 9 * (digit // 5)


valid : String -> Bool
valid number =
    digits number
        |> List.reverse
        |> List.indexedMap weigh
        |> List.sum
        |> toString
        |> String.endsWith "0"
