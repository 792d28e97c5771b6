function f(n) {
    if (n === 0) {
        return 1;
    } else {
        const rest = f(n - 1);
        return rest ? 1 : 2;
    }
}
