function log(quiet) {
    if (quiet) { return undefined; } else {}
    display("hello");
}
