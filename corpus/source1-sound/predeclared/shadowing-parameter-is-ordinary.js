const f = math_max => math_max("a", true, 1);
