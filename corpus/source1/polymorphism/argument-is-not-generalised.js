(id => id(true) ? id(1) : 2)(x => x);
