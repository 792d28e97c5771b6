function f(x) { const y = x; return y * 2; }
function g(b) { if (b) { return 1; } else {} return "one"; }
function h(b) { if (b) { return 1; } else {} }
function k(x) { const y = x; y - 1; return !y; }
f("a");
