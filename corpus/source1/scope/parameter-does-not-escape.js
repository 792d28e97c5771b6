function f(x) { return x; }
f(x);
