id(1);
id("a");
function id(x) { return x; }
