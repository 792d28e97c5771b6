function f(c) {
    if (c) { return 1; } else { debugger; }
}
