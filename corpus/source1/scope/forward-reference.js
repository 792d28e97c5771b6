const a = b;
const b = 1;
