const trace = (value, label) => display(value, label);
