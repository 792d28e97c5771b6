math_pow(2 3);
