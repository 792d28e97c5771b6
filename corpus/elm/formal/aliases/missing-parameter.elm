type alias Stack = List a;
main = 0
