function f(x) {
    const y = x;
    return y * 2;
}
f("a");
