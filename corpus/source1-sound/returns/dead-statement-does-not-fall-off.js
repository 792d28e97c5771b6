function f() {
    return 1;
    display("unreachable");
}
