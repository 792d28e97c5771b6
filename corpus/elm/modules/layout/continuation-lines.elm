module Wide
    exposing
        ( Colour(..)
        , palette
        )

type Colour
    = Grey
        Int
    | Clear

palette
 level =
 [ Grey
  level
 , Clear ]
   |> List.reverse
