// Pairs of different types, named one after another.
const make_pair = (a, b) => select => select(a, b);
const first = p => p((a, b) => a);
const second = p => p((a, b) => b);

function divide(n, d) {
    return make_pair(math_floor(n / d), n % d);
}

const time = divide(135, 60);
const units = make_pair(" h ", " min");

const label = stringify(first(time)) + first(units)
            + stringify(second(time)) + second(units);

display(label);
