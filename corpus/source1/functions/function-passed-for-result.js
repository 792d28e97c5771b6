math_floor(math_random);
