function f(c) {
    if (c) { return g(); } else {}
    function g() { return 1; }
}
