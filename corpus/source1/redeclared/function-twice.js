function f(x) { return x; }
function f(x, y) { return y; }
