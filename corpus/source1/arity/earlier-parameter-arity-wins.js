const f = (g, n) => g(n * 2);
f(() => 1, "one");
