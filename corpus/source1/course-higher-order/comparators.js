// A comparator gives a negative number, zero or a positive number.
function by(key) {
    return (a, b) => key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0;
}

function reversed(compare) {
    return (a, b) => compare(b, a);
}

function best_of_three(compare, a, b, c) {
    return compare(a, b) >= 0
        ? (compare(a, c) >= 0 ? a : c)
        : (compare(b, c) >= 0 ? b : c);
}

display(best_of_three(by(s => s), "fig", "plum", "date"));

best_of_three(reversed(by(math_abs)), -7, 2, 5);
