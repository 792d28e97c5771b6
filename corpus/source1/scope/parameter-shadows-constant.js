const x = 1;
const f = x => !x;
