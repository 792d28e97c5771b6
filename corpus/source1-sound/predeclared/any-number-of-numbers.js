math_max() + math_min(1) + math_hypot(1, 2) + math_max(1, 2, 3, 4, 5);
