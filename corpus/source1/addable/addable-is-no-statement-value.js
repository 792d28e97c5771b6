function f(c, x) {
    if (c) { return x + x; } else { display(x); }
}
