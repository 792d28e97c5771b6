true ? "small" : 1 + 2;
