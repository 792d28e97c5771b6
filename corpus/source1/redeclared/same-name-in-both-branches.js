function f(c) {
    if (c) { const v = 1; return stringify(v); } else { const v = "s"; return v; }
}
