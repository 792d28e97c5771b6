const id = x => x;
const alias = id;
const n = alias(1);
