function f(c) {
    if (c) { return undefined; } else {}
}
