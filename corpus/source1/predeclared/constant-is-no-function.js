math_PI();
