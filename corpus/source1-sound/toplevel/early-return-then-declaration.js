if (true) { return 0; } else {}
const x = 1;
