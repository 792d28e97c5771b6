function f(c) {
    if (c) {} else { return 1; }
}
