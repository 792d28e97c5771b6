function w(x) {
    const y = x;
    return y(y);
}
