function even(n) { return n === 0 ? true : odd(n - 1); }
function odd(n) { return n === 0 ? 0 : even(n - 1); }
