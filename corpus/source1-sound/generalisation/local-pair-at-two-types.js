function f(a, b) {
    const keep = x => x;
    const left = keep(a);
    const right = keep(b);
    return select => select(left, right);
}
