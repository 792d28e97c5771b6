function f(c) {
    if (c) {
        const d = c;
        return d;
    } else {
        return error("no");
    }
}
