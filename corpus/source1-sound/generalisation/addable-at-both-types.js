const plus = (a, b) => a + b;
const n = plus(1, 2);
const s = plus("a", "b");
