const f = (c, x, y) => c ? y : x + x;
