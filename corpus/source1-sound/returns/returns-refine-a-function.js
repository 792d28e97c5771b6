function f(c) {
    if (c) { return x => x; } else {}
    return s => s + "!";
}
