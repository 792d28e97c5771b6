const f = (a, b, c) => math_hypot(a, b, c);
