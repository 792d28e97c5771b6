const id = x => x;
const n = id(1);
