const n = 1 + 2;
const s = "1" + "2";
