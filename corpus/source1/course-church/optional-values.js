// An optional value takes a fallback and a function for the value.
const none = (fallback, use) => fallback;
const some = value => (fallback, use) => use(value);

function and_then(option, f) {
    return (fallback, use) => option(fallback, value => f(value)(fallback, use));
}

function root(x) {
    return (fallback, use) => x < 0 ? fallback : use(math_sqrt(x));
}

display(and_then(none, root)(0, x => x));

and_then(some(16), root)("no root", stringify);
