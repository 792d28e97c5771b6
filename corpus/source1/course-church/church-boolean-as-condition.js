// Mistake: an encoded boolean is a function, and must be applied to choose.
const yes = (a, b) => a;
const no = (a, b) => b;

function is_negative(x) {
    return x < 0 ? yes : no;
}

function magnitude(x) {
    return is_negative(x) ? -x : x;
}

display(magnitude(3));

magnitude(-3);
