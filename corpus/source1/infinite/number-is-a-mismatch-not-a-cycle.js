const f = x => x(x + 1);
