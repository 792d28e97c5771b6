const a = -f;
const f = x => x;
