c;
const b = -"s";
const c = math_abs();
