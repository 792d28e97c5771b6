let n = 1;
let id = x => x;
id(n);
id(true);
