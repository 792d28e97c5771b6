iterate(math_sqrt, 3);
