module NumbersDoNotDefault exposing (..)

one = 1
usedTwoWays = ( one // 2, one / 2 )
unrelated x y = ( x + 1, y * 2 )
power = 2 ^ 3 ^ 2
mixed = [ 1, 2.5 ]
