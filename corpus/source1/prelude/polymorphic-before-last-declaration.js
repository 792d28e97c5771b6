const n = choose(true, 1, 2);
const s = choose(false, "a", "b");
