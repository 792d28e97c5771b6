function f(x) {
    f(1);
    return f("one");
}
