function f(x) {
    const y = x;
    return y ? y : 0;
}
