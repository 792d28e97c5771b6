const top = x => left(true) ? right(x) : x;
const left = x => base(x);
const right = x => base(base)(x);
const base = x => x;
