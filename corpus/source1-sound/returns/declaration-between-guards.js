function f(score) {
    const first = score("first");
    if (first > 0) { return "first"; } else {}
    const second = score("second");
    if (second > first) { return "second"; } else {}
    return "neither";
}
