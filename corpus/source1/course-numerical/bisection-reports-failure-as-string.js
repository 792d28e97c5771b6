// Mistake: one branch gives a message where the others give a number.
function midpoint(a, b) {
    return (a + b) / 2;
}

function root(f, a, b) {
    if (b - a < 0.0001) {
        return midpoint(a, b);
    } else if (f(a) * f(b) > 0) {
        return "no root in this interval";
    } else {
        const m = midpoint(a, b);
        return f(a) * f(m) <= 0 ? root(f, a, m) : root(f, m, b);
    }
}

root(x => x * x - 5, 2, 3);
