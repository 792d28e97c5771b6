function f(x) {
    const y = x;
    return x ? x : 0;
}
