const test = p => p(0) ? 1 : 2;
test(x => x + 1);
