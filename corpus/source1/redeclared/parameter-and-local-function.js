const f = g => {
    function g() { return 1; }
    return g();
};
