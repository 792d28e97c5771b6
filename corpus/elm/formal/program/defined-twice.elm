limit = 1;
limit = 2;
main = limit
