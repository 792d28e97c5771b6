const trace = x => display(x);
