function all_below(test, n) {
    return n === 0 || test(n - 1) && all_below(test, n - 1);
}
