function f(x) {
    if (x < 0) { return "negative"; } else {}
    return x;
}
