true ? math_abs : math_pow;
