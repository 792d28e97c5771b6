const id = x => x;
const n = id(1);
const s = id("a");
