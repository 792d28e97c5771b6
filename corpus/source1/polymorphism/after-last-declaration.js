const id = x => x;
id(1);
id(true);
id("a");
