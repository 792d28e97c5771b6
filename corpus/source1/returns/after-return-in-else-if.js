function f(a, b) {
    if (a) {} else if (b) {} else { return 1; }
    return 2;
}
