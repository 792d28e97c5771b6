// Naming one and two makes successor monomorphic, and two(two) then
// needs a type that contains itself.
const zero = f => x => x;
const successor = n => f => x => f(n(f)(x));

const one = successor(zero);
const two = successor(one);
const four = two(two);

function to_number(n) {
    return n(k => k + 1)(0);
}

display(to_number(two));
to_number(four);
