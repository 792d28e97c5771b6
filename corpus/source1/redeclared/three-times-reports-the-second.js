const n = 1;
const n = 2;
const n = 3;
