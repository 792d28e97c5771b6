// Mistake: slope_at is given f(x) where it needs f.
const h = 1e-6;

function slope_at(f, x) {
    return (f(x + h) - f(x - h)) / (2 * h);
}

function descend(f, x, steps) {
    return steps === 0
        ? x
        : descend(f, x - 0.1 * slope_at(f(x) + 0, x), steps - 1);
}

const bowl = x => (x - 3) * (x - 3);

descend(bowl, 0, 100);
