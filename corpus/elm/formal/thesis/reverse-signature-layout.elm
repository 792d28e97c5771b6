reverse : List a -> List a
reverse =
    foldl (::) []


main : Int
main =
    case reverse [ 1, 2, 3 ] of
        a :: _ ->
            a

        _ ->
            -1
