function f(a, b, a) { return b; }
