main = 1;
other = 2
