const f = (a, b, c, d) => b < b && d < d ? a : a;
