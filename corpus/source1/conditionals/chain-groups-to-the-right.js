const f = (a, b) => a ? 1 : b ? 2 : 3;
