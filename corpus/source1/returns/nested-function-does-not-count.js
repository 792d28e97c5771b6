function f() {
    function g() { return 1; }
    () => { return true; };
    return "s";
}
