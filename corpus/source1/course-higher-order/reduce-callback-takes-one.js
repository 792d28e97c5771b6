// Mistake: the combiner takes the running result as well as the digit.
function reduce_digits(combine, initial, n) {
    if (n === 0) {
        return initial;
    } else {
        return combine(reduce_digits(combine, initial, math_floor(n / 10)),
                       n % 10);
    }
}

const year = 1965;

display(reduce_digits((sum, digit) => sum + digit, 0, year));

reduce_digits(digit => digit * digit, 0, year);
