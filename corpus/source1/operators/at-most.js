const between = (lo, x, hi) => lo <= x && x <= hi;
