function pick(b) { return b ? 1 : "one"; }
function odd(n) { return n % 2 ? true : false; }
function scale(x) { const y = x * 2; return x ? y : 0; }
function late(x) { x - 1; return !x; }
function either(x) { return 1 || x; }
