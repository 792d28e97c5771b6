// Mistake: the last path computes a value and drops it.
function integer_root(n, low, high) {
    if (high - low <= 1) {
        return low;
    } else {}
    const middle = math_floor((low + high) / 2);
    if (middle * middle <= n) {
        return integer_root(n, middle, high);
    } else {}
    integer_root(n, low, middle);
}

const limit = 1000;

integer_root(limit, 0, limit);
