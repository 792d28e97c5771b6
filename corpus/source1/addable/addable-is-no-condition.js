const f = x => x + x > x ? (x ? 1 : 2) : 3;
