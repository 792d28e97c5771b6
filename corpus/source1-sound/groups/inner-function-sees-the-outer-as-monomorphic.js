function outer(x) {
    function inner() { return outer(1); }
    return x;
}
