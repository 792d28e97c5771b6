const f = (n, g) => g(n * 2);
f("one", () => 1);
