const f = id => id(true) ? id(1) : 2;
