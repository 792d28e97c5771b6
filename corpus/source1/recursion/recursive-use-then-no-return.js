function f(n) { n * f(n - 1); }
