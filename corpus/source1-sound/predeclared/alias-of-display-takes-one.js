const show = display;
show(1, "label:");
