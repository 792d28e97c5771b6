function f(c, x) {
    if (c) {
        const id = y => y;
        const test = id(c);
        return id(x);
    } else {
        return x;
    }
}
