// The predecessor skips the first application.
const zero = f => x => x;
const successor = n => f => x => f(n(f)(x));

const predecessor = n => f => x =>
    n(g => h => h(g(f)))(ignored => x)(u => u);

function value(n) {
    return n(k => k + 1)(0);
}

display(value(predecessor(zero)));
display(value(predecessor(successor(zero))));

value(predecessor(successor(successor(successor(zero)))));
