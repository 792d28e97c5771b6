function square(x) { x * x; }
