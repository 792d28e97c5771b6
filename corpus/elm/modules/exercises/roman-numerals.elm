module Roman exposing (toRoman)


symbols : List ( Int, String )
symbols =
    [ ( 100, "C" ), ( 90, "XC" ), ( 50, "L" ), ( 40, "XL" ) ]
        ++ [ ( 10, "X" ), ( 9, "IX" ), ( 5, "V" ), ( 4, "IV" ), ( 1, "I" ) ]


toRoman : Int -> Result String String
toRoman n =
    let
        spend : ( Int, String ) -> ( Int, String ) -> ( Int, String )
        spend ( worth, symbol ) ( left, written ) =
            ( remainderBy worth left, written ++ String.repeat (left // worth) symbol )

        ( _, numeral ) =
            List.foldl spend ( n, "" ) symbols
    in
    if clamp 1 399 n == n then
        Ok numeral

    else
        Err (String.fromInt n ++ " is out of range")
