type alias Count a = Int;
main = 0
