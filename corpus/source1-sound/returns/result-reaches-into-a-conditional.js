function f(a, b) {
    if (a) { return 1; } else {}
    return b ? "x" : "y";
}
