function id(x) { return x; }
