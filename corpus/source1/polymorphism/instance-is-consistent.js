const either = (a, b) => true ? a : b;
either(1, "a");
