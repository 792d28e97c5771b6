function sign(x) {
    if (x < 0) { return -1; } else {}
    return 1;
}
function f(a, a) { return a + 1 + !a; }
