function abs(x) {
    if (x < 0) { return -x; } else { return x; }
}
