// The functions declared beside fold fix its type to numbers.
function fold(combine, result, from, to) {
    return from > to
        ? result
        : fold(combine, combine(result, from), from + 1, to);
}

function triangular(n) {
    return fold((sum, k) => sum + k, 0, 1, n);
}

function falling_power(x, n) {
    return fold((product, k) => product * (x - k), 1, 0, n - 1);
}

triangular(10) + falling_power(10, 3);
