const differ = (a, b) => a != b;
