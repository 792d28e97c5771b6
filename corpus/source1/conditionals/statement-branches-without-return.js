function f(c) {
    if (c) { 1; } else { "one"; }
}
