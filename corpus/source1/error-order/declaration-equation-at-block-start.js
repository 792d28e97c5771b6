function f(c) {
    if (c) {
        return 1;
    } else {
        missing;
        const x = 2;
    }
}
