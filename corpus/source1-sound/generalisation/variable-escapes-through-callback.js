function f(g) {
    const call = y => g(y);
    call(1);
    return call("a");
}
