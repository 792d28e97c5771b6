i = \x -> x;
k = \x -> \y -> x;
s = \f -> \g -> \x -> f x (g x);
main = s k k
