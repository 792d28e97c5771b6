function f(x) {
    const y = x;
    {
        const x = y;
        return -x;
    }
}
