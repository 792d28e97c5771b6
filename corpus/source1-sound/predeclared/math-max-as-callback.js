const fold3 = (f, a, b, c) => f(f(a, b), c);
fold3(math_max, 1, 2, 3);
