function f(c) {
    if (c) { return "a"; } else { return "b"; }
    {}
}
