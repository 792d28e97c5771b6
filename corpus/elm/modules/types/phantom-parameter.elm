module PhantomParameter exposing (..)

type Quantity unit = Quantity Float
type Metres = Metres

plus : Quantity u -> Quantity u -> Quantity u
plus (Quantity a) (Quantity b) = Quantity (a + b)

metre : Quantity Metres
metre = Quantity 1

longer = plus metre
cast (Quantity q) = Quantity q
