// The numeral n applies a function n times.
const zero = f => x => x;
const successor = n => f => x => f(n(f)(x));

const plus = m => n => f => x => m(f)(n(f)(x));
const times = m => n => f => m(n(f));
const power = base => exponent => exponent(base);

const to_number = n => n(k => k + 1)(0);
const to_tally = n => n(s => s + "|")("");

display(to_tally(plus(successor(zero))(successor(zero))));
display(to_number(times(successor(zero))(zero)));

to_number(power(successor(successor(zero)))(successor(successor(zero))));
