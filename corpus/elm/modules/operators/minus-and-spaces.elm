module MinusAndSpaces exposing (..)

application g x = g -x
subtraction g x = g - x
tight g x = g-x
negatedField r = -r.depth
negatedGroup x = [ -(x + 1), -1.5 ]
