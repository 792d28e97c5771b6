function f(x) {
    return /* the
    argument */ x;
}
