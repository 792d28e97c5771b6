reverse : List a -> List a;
reverse = foldl (::) [];
main = reverse
