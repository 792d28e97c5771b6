// One fold, used at three types after the last declaration.
function fold(combine, result, from, to) {
    return from > to
        ? result
        : fold(combine, combine(result, from), from + 1, to);
}

// A product of numbers.
display(fold((product, k) => product * k, 1, 1, 10));

// A conjunction of tests.
display(fold((all, k) => all && 97 % k !== 0, true, 2, 9));

// A row of digits.
fold((row, k) => row + stringify(k), "", 0, 9);
