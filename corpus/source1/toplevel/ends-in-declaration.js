"not the value";
const x = 1;
