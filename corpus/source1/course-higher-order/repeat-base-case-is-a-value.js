// Mistake: the base case gives the start value, the other case a function.
function power_of(f, n) {
    return n === 0
        ? 0
        : x => f(power_of(f, n - 1)(x));
}

function with_interest(balance) {
    return balance * 1.03;
}

const after_ten_years = power_of(with_interest, 10);

display("balance");
after_ten_years(1000);
