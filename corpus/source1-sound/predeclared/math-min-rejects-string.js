math_min(1, 2, "3");
