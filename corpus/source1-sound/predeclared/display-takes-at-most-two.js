display(1, "a", "b");
