function f(x) { const y = x * 2; }
