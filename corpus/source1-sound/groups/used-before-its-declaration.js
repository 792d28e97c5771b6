const n = id(1);
const s = id("a");
function id(x) { return x; }
