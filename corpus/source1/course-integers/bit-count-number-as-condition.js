// Mistake: a remainder is a number, not a condition.
function half(n) {
    return math_floor(n / 2);
}

function ones(n) {
    if (n === 0) {
        return 0;
    } else if (n % 2) {
        return 1 + ones(half(n));
    } else {
        return ones(half(n));
    }
}

ones(0b101101);
