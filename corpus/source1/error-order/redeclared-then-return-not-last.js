function f(x, x) { return 1; 2; }
