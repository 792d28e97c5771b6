const k = x => y => x;
k(1)("a");
