const w = x => x(x);
function f(n) { return f; }
