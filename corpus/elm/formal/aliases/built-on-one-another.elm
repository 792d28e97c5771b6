type alias Test a =
    a -> Bool


type alias Rule a b =
    { test : Test a, verdict : b }


positive : Rule Int Bool
positive =
    { test = (<) 0, verdict = True }


main =
    positive.test
