const f = (a, b, c) => a || b && c;
