function f(...rest) { return 1; }
