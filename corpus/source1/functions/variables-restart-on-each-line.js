const first = (a, b) => a;
const second = (a, b) => b;
