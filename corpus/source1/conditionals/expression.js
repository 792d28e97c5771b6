const pick = (c, a, b) => c ? a : b;
