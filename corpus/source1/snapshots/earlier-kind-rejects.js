function f(x) {
    const y = x + x;
    return y(1);
}
