module Notes exposing (one, two)

{-| The module's documentation.

@docs one, two

-}

-- a line comment {- that opens nothing


{-| One, with {- a nested -} comment. -}
one : Int
one =
-- at the margin
    1 {- inline -} + 0


two = "{- not a comment -}"
