const a = f * 2;
function f() { return 1; }
