function f(n) {
    const double = x => x + x;
    const m = double(n * 1);
    return double(stringify(m));
}
