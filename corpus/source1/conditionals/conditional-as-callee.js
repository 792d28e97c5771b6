(true ? math_floor : math_ceil)(2.5);
