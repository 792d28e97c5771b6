const d = display;
const e = error;
const max = math_max;
const min = math_min;
const hypot = math_hypot;
