// Reasonable, but fold is monomorphic until the last declaration.
function fold(combine, result, from, to) {
    return from > to
        ? result
        : fold(combine, combine(result, from), from + 1, to);
}

function sum_of_cubes(n) {
    return fold((sum, k) => sum + k * k * k, 0, 1, n);
}

function stars(n) {
    return fold((row, k) => row + "*", "", 1, n);
}

stars(sum_of_cubes(2));
