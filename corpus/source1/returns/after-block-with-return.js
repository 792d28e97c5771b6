function f() {
    { { return 1; } }
    debugger;
}
