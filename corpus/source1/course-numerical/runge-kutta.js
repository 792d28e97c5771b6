// Solves y' = f(t, y) with the classical fourth-order method.
function step(f, t, y, h) {
    const k1 = f(t, y);
    const k2 = f(t + h / 2, y + h * k1 / 2);
    const k3 = f(t + h / 2, y + h * k2 / 2);
    const k4 = f(t + h, y + h * k3);
    return y + h * (k1 + 2 * k2 + 2 * k3 + k4) / 6;
}

function solve(f, t, y, end, h) {
    return t >= end
        ? y
        : solve(f, t + h, step(f, t, y, h), end, h);
}

const cooling = (t, temperature) => -0.07 * (temperature - 20);

solve(cooling, 0, 90, 30, 0.5);
