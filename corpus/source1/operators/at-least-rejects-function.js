math_random >= 0.5;
