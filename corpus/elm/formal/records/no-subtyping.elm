getX : { x : Int } -> Int;
getX = \r -> r.x;
main = getX { x = 1, y = 2 }
