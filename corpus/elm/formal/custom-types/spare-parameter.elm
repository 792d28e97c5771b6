type Tagged tag = Tagged Int;
main = 0
