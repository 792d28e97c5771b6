const max = math_max;
max(1, 2, 3);
