module RunLength exposing (decode, encode)


runs =
    let
        step item found =
            case found of
                ( count, previous ) :: rest ->
                    if previous == item then
                        ( count + 1, item ) :: rest

                    else
                        ( 1, item ) :: found

                [] ->
                    [ ( 1, item ) ]
    in
    List.foldr step []


encode =
    String.toList
        >> runs
        >> List.map (\( n, c ) -> String.fromInt n ++ String.fromChar c)
        >> String.concat


decode text =
    let
        read c ( digits, out ) =
            if Char.isDigit c then
                ( digits ++ String.fromChar c, out )

            else
                ( "", out ++ String.repeat (Maybe.withDefault 1 (String.toInt digits)) (String.fromChar c) )
    in
    String.foldl read ( "", "" ) text |> Tuple.second
