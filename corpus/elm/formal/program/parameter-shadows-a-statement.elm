size = 3;
main = \size -> size
