type alias Pair a = (a, a);
both : a -> Pair a;
both = \x -> (x, x);
main = both True
