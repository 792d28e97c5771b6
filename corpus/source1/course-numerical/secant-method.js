// The secant method, giving up after a fixed number of steps.
function slope(f, a, b) {
    return (f(b) - f(a)) / (b - a);
}

function secant(f, previous, current, steps) {
    if (steps === 0) {
        return error("no convergence");
    } else if (math_abs(f(current)) < 1e-12) {
        return current;
    } else {
        const next = current - f(current) / slope(f, previous, current);
        return secant(f, current, next, steps - 1);
    }
}

secant(x => math_cos(x) - x, 0, 1, 50);
