// Recursion without a name needs a function that takes itself.
const make_power = self => (base, n) =>
    n === 0
        ? 1
        : base * self(self)(base, n - 1);

const power = make_power(make_power);

function is_armstrong(a, b, c) {
    return power(a, 3) + power(b, 3) + power(c, 3) === 100 * a + 10 * b + c;
}

display(power(2, 10));

is_armstrong(1, 5, 3);
