// Converting to numerals and back.
function church(n) {
    return n === 0
        ? f => x => x
        : f => x => f(church(n - 1)(f)(x));
}

const unchurch = numeral => numeral(n => n + 1)(0);
const is_zero = numeral => numeral(ignored => false)(true);
const is_even = numeral => numeral(b => !b)(true);

display(unchurch(church(7)));
display(is_zero(church(0)));

is_even(church(12));
