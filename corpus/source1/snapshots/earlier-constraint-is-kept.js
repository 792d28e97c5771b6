function f(x) {
    x - 1;
    const y = x;
    return y;
}
