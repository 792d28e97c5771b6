const early = late(1, 2);
function late(x) { return x; }
