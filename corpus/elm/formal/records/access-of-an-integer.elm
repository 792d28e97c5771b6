n = 3;
main = n.size
