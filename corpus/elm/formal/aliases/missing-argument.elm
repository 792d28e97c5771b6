type alias Pair a = (a, a);
main : Pair;
main = (1, 2)
