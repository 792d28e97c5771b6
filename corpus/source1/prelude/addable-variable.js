const largest = (a, b, c) => larger(a, larger(b, c));
