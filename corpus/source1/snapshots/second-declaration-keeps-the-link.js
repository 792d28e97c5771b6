function f(x) {
    const y = x;
    const z = y * 2;
    return z;
}
