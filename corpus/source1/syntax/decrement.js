const previous = n => --n;
