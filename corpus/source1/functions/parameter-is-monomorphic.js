function both(f) {
    f(1);
    return f("one");
}
