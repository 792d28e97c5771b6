const root = x => x < 0 ? error(x, "negative:") : math_sqrt(x);
