reverse : List a -> List a;
reverse = foldl (::);
main = 0
