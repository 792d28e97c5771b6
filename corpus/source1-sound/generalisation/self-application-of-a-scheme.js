const id = x => x;
const same = id(id);
