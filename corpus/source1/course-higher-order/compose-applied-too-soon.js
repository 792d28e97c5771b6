// Mistake: compose is given a result where it needs a function.
function compose(f, g) {
    return x => f(g(x));
}

function add_tax(price) {
    return price * 1.09;
}

function round_to_cents(amount) {
    return math_round(amount * 100) / 100;
}

const checkout = compose(round_to_cents, add_tax(20));

checkout(20);
