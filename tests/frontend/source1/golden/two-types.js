function id(x) { return x; }
const a = id(1);
const b = id("a");
