function f(x) {
    const y = x;
    x - 1;
    return y;
}
