function f(n) {
    if (n === 0) { return 1; } else { n * f(n - 1); }
}
