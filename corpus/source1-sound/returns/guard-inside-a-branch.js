function f(a, b) {
    if (a) {
        if (b) { return 1; } else {}
        display("only a");
    } else if (b) {
        return 2;
    } else {}
    return 3;
}
