function count(n, total) {
    return n === 0 ? total : count(n - 1);
}
