function f(x) { return f(f); }
