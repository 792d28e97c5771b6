math_log(8, 2);
