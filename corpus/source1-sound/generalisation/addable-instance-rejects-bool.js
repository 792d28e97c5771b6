const plus = (a, b) => a + b;
const b = plus(true, false);
