function a(n) { return n === 0 ? "a" : b(n - 1); }
function b(n) { return c(n); }
function c(n) { return a(n); }
