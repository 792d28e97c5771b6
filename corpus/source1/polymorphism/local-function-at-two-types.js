function f() {
    const id = x => x;
    return id(true) ? id(1) : 2;
}
