module GroupsInLet exposing (..)

split list =
    let
        result = ( evens list, odds [ 'a', 'b' ] )

        evens xs =
            case xs of
                [] -> []
                x :: rest -> x :: odds rest

        odds ys =
            case ys of
                [] -> []
                _ :: rest -> evens rest
    in
    result
