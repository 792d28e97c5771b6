const f = (a, b) => a + b ? 1 : 2;
