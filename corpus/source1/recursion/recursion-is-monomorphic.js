function f(x) { return true ? 0 : f(1); }
