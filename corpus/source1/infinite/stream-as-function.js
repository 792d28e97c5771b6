function from(n) {
    return select => select(n, from(n + 1));
}
