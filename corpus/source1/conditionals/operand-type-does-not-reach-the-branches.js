2 * (true ? "a" : "b");
