function f(x) {
    {
        const x = 1;
        return x;
    }
}
