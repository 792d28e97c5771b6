const half = x => x / 2;
1 + half(true);
