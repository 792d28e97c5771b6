function f(g) {
    const h = g;
    g(1);
    return h + 1;
}
