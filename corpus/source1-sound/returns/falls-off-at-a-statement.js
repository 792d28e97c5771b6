function f(x) {
    if (x < 0) { return 0; } else {}
    x * 2;
}
