const f = x => x(x + x);
