math_pow("two");
