const label = (text, n) => text + ": " + stringify(n + 1);
label(3, "count");
