missing;
const f = (x, x) => x;
