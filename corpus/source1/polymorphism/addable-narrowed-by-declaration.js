const plus = (a, b) => a + b;
const three = plus(1, 2);
plus("a", "b");
