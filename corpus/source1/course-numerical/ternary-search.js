// Minimises a function with one valley. The values are only compared,
// so they may be numbers or strings.
function minimise(cost, low, high) {
    const third = (high - low) / 3;
    if (third < 1e-8) {
        return low;
    } else if (cost(low + third) < cost(high - third)) {
        return minimise(cost, low, high - third);
    } else {
        return minimise(cost, low + third, high);
    }
}

function can_surface(radius) {
    return 2 * math_PI * radius * radius + 660 / radius;
}

minimise(can_surface, 1, 10);
