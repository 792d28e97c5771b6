// The check digit of a card number, by two functions that take turns.
const shift = n => math_trunc(n / 10);

function plain(n) {
    return n === 0 ? 0 : n % 10 + doubled(shift(n));
}

function doubled(n) {
    const twice = 2 * (n % 10);
    return n === 0 ? 0 : (twice > 9 ? twice - 9 : twice) + plain(shift(n));
}

function is_valid(card) {
    return plain(card) % 10 === 0;
}

is_valid(79927398713);
