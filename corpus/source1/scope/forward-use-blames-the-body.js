const a = f("s");
function f(x) { return x * 2; }
