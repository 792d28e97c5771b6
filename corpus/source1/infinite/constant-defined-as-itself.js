const x = x;
