const trace = x => display(x);
const n = display(1, "label:");
