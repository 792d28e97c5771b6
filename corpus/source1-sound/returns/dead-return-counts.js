function f() {
    return 1;
    return "two";
}
