function f(x) { const y = x; return y * 2; }
function g(x) { const id = z => z; const n = x * 2; return id(n); }
let k = f("a");
