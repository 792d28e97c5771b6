let first = (a, b) => a;
let n = first(1, "a");
let s = first("a", 1);
