const id = x => x;
id(1);
id("a");
const unrelated = 0;
