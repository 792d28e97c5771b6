module Bank exposing (Transaction(..), balance)


type Transaction
    = Deposit Int
    | Withdraw Int
    | Interest Float


apply : Int -> Transaction -> Int
apply cents transaction =
    case transaction of
        Deposit amount ->
            cents + amount

        Withdraw amount ->
            max 0 (cents - amount)

        Interest rate ->
            round (toFloat cents * (1 + rate))


balance : List Transaction -> Int
balance history =
    List.foldl apply 0 history
