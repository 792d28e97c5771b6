const a = x => b(b)(x);
const b = x => c(c)(x);
const c = x => x;
