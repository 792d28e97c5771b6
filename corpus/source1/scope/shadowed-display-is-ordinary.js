function display(x) { return x; }
display(1, "label");
