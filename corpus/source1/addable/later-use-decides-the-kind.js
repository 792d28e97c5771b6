const f = (a, b) => (a + b) * 2;
