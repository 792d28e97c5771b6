double : Int -> Int;
twice = (*) 2;
main = 0
