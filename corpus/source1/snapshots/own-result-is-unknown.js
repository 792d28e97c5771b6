function f(n) {
    const rest = f(n - 1);
    return rest ? 1 : rest(2);
}
