const f = (c, x, y) => c ? x + x : y;
