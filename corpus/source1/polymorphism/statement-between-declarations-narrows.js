const id = x => x;
id(true);
const unrelated = 0;
