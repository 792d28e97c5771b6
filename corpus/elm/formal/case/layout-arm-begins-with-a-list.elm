main xs =
    case xs of
        [ a, b ] ->
            a && b

        _ ->
            False
