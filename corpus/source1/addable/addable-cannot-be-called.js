function f(x) {
    x + x;
    return x();
}
