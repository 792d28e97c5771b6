same : Int -> Int;
same = \x -> x;
main = same
