convert : a -> b;
convert = \x -> x;
main = 0
