function f(x) {
    const is_below = y => y < x;
    return is_below;
}
