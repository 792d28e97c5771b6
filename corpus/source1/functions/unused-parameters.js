const third = (a, b, c) => c;
