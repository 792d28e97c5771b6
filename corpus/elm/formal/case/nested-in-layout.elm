main flag items =
    case flag of
        True ->
            case items of
                [] ->
                    0

                n :: _ ->
                    n

        False ->
            -1
