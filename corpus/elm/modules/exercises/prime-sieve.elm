module Sieve exposing (primes)

import Array exposing (Array)


strike : Int -> Int -> Array Bool -> Array Bool
strike stride index flags =
    if index >= Array.length flags then
        flags

    else
        strike stride (index + stride) (Array.set index False flags)


primes limit =
    List.range 2 (floor (sqrt (toFloat limit)))
        |> List.foldl (\n -> strike n (n * n)) (Array.repeat (limit + 1) True)
        |> Array.toIndexedList
        |> List.drop 2
        |> List.filterMap keep


keep ( value, flag ) =
    if flag then
        Just value

    else
        Nothing
