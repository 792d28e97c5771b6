const twice = x => x + x;
y => twice(y);
