function f(x) {
    return helper(x);
    function helper(y) { return y; }
}
