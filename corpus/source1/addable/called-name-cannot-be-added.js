function f(x) {
    x();
    return x + x;
}
