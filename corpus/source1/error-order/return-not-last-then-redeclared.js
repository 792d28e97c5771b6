function f(x) { return 1; const x = 2; }
