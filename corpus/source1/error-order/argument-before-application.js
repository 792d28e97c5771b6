math_pow("a", missing);
