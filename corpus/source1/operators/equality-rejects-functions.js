math_sin === math_cos;
