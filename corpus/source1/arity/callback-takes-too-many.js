const at_one = f => f(1);
at_one(math_pow);
