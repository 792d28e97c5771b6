let a = 1;
const a = a + 1;
