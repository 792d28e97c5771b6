const close = (a, b) => math_abs(a - b) < tolerance;
greeting + "!";
