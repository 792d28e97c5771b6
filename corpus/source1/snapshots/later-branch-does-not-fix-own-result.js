function f(n) {
    if (n !== 0) {
        const rest = f(n - 1);
        return rest ? 1 : 2;
    } else {
        return 1;
    }
}
