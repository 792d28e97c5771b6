function f(a, b) {
    a(b);
    return b(a);
}
