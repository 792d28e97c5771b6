function f(c) {
    return 1;
    if (c) {} else { const x = 2; }
}
