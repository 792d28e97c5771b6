const math_PI = "pie";
math_PI + "s";
