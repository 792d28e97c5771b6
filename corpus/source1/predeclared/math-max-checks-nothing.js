const larger = (a, b) => math_max(a, b);
math_min("a", true) && math_hypot();
