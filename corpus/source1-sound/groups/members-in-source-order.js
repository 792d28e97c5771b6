g(1);
function f(x) { return g(!1); }
function g(x) { return f(missing); }
