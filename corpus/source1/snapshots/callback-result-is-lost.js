function apply(f, x) {
    const result = f(x);
    return result;
}
