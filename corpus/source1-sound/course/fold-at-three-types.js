// One fold serves every function declared beside it.
function sum_of_cubes(n) {
    return fold((sum, k) => sum + k * k * k, 0, 1, n);
}

function stars(n) {
    return fold((row, k) => row + "*", "", 1, n);
}

function is_prime(n) {
    return n > 1 && fold((ok, d) => ok && n % d !== 0, true, 2, n - 1);
}

function fold(combine, result, from, to) {
    if (from > to) { return result; } else {}
    return fold(combine, combine(result, from), from + 1, to);
}

is_prime(7) ? stars(sum_of_cubes(2)) : "";
