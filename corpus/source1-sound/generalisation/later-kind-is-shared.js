function f(x) {
    const y = x;
    x + x;
    return y;
}
