function f() { return 1; }
const f = 1;
