// With only + and <, the same code serves numbers and strings.
function scale(x, n) {
    return n === 1
        ? x
        : n % 2 === 0
        ? scale(x + x, n / 2)
        : x + scale(x, n - 1);
}

function median(a, b, c) {
    return a < b
        ? (b < c ? b : a < c ? c : a)
        : (a < c ? a : b < c ? c : b);
}

display(scale(median(7, 3, 5), 6));

scale(median("na", "la", "ta"), 8);
