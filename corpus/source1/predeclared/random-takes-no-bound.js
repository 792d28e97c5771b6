math_random(6);
