const f = (x => x)(y => y);
const n = f(1);
const s = f("a");
