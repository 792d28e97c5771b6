const smaller = (a, b) => a < b ? a : b;
