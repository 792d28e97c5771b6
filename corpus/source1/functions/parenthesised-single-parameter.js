const f = (x) => !x;
