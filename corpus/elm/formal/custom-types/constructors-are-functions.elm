type Either a b = Left a | Right b;
type Triple = Triple Int Bool (List Int);
left = Left;
main = ([Left 1, Right True], Triple 0)
