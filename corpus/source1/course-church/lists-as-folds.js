// A list is its own right fold.
const nil = (combine, initial) => initial;

function cons(head, tail) {
    return (combine, initial) => combine(head, tail(combine, initial));
}

function map(f, xs) {
    return (combine, initial) => xs((x, rest) => combine(f(x), rest), initial);
}

const length = xs => xs((x, rest) => rest + 1, 0);
const sum = xs => xs((x, rest) => x + rest, 0);

display(length(cons("a", cons("b", nil))));

sum(map(x => x * x, cons(1, cons(2, cons(3, nil)))));
