function eval(e) { return e; }
