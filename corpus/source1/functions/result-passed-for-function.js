const twice = (f, x) => f(f(x));
twice(math_sqrt(16), 2);
