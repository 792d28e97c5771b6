function f(n) {
    if (n === 0) {
        return "zero";
    } else if (n === 1) {
        return n;
    } else {
        return "many";
    }
}
