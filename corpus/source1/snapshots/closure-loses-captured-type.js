function constant(x) {
    function get() { return x; }
    return get;
}
