const sin = math_sin;
const cos = math_cos;
const tan = math_tan;
const asin = math_asin;
const acos = math_acos;
const atan = math_atan;
const atan2 = math_atan2;
