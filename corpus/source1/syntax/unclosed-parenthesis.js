math_abs((1 + 2);
