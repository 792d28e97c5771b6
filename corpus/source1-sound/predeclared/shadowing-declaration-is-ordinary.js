const display = x => x;
display(1, "label:");
