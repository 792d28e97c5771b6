const twice = x => x + x;
twice(math_abs);
