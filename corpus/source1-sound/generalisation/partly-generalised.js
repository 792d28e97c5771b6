function f(x) {
    const always = y => x;
    always(1);
    return always("a");
}
