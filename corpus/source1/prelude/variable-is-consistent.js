choose(true, 1, "b");
