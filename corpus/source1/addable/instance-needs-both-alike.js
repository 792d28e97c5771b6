const join = (a, b) => a + b;
join("a", 1);
