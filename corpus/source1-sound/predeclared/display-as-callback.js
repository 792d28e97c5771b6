const twice = (f, x) => f(f(x));
twice(display, true);
