// Finds a root by halving an interval on which f changes sign.
const tolerance = 1e-9;

function same_sign(a, b) {
    return a * b > 0;
}

function bisect(f, low, high) {
    const middle = (low + high) / 2;
    return high - low < tolerance
        ? middle
        : same_sign(f(low), f(middle))
        ? bisect(f, middle, high)
        : bisect(f, low, middle);
}

bisect(x => x * x * x - x - 2, 1, 2);
