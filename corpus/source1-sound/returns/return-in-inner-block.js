function f() {
    { { return true; } }
    debugger;
}
