function f(c) {
    if (c) { const r = 1; } else { const r = 2; }
    return r;
}
