function f(f) { return f + 1; }
