function pick(b) { return b ? 1 : "one"; }
function square(x) { return x * x; }
pick(true) + "follows from the first error";
square("independent") + "the result is unknown";
square(true);
