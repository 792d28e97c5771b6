const a = stringify(1);
const b = stringify(true);
const c = is_number(a) && is_number(1);
