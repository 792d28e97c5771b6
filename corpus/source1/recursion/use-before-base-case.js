function f(n) {
    display(f(n - 1) * 2);
    return "done";
}
