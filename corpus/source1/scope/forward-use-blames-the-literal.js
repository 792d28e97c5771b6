const a = !b;
const b = 0;
