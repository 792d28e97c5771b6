function root(x) {
    if (x < 0) { error(x, "negative:"); } else {}
    return math_sqrt(x);
}
