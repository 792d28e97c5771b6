const and = (a, b) => a && b;
const or = (a, b) => a || b;
