module WordsThatAreNotReserved exposing (..)

join alias infix effect = [ alias, infix, effect ]
größe = 3
snake_case2 = größe + 1
