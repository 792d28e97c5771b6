math_abs(1, 2, math_abs("a"));
