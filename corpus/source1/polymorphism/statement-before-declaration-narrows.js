id("early");
function id(x) { return x; }
