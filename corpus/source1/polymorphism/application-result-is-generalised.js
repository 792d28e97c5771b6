const f = (x => x)(y => y);
f(1);
f("a");
