function f(c) {
    if (c) { return "yes"; } else { return false; }
}
