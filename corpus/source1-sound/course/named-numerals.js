// Each named numeral is polymorphic, so one can be applied to another.
const zero = f => x => x;
const successor = n => f => x => f(n(f)(x));

const one = successor(zero);
const two = successor(one);
const four = two(two);

const to_number = n => n(k => k + 1)(0);
const to_tally = n => n(s => s + "|")("");

const tally = to_tally(four);

display(tally);
to_number(four);
