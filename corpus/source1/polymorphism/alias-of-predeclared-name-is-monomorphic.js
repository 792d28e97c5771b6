const show = stringify;
const a = show(1);
const b = show(true);
