function f(c, x) {
    if (c) { return x; } else {}
}
