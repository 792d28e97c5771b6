stringify(1) - 1;
