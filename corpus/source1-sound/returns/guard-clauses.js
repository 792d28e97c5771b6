function clamp(x, low, high) {
    if (x < low) { return low; } else {}
    if (x > high) { return high; } else {}
    return x;
}
