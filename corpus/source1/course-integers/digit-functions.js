// Taking a number apart digit by digit.
const last_digit = n => n % 10;
const other_digits = n => math_floor(n / 10);

function digit_sum(n) {
    return n === 0 ? 0 : last_digit(n) + digit_sum(other_digits(n));
}

function digital_root(n) {
    return n < 10 ? n : digital_root(digit_sum(n));
}

function reverse(n, result) {
    return n === 0
        ? result
        : reverse(other_digits(n), result * 10 + last_digit(n));
}

const is_palindrome = n => n === reverse(n, 0);

is_palindrome(12321) && digital_root(12321) === 9;
