const f = g => true ? g : g(1);
