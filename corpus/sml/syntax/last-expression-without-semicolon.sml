val n = 4;
n * n
